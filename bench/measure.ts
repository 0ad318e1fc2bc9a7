export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1]

export const cpu = () => {
  const { user, system } = process.cpuUsage()
  return user + system
}

/** CPU microseconds per call. Measuring the bytes makes the engine really join each string. */
const sample = async (task: (n: number) => string | Promise<string>, calls: number) => {
  const start = cpu()
  for (let n = 0; n < calls; n++) {
    const html = task(n)
    Buffer.byteLength(typeof html === 'string' ? html : await html)
  }
  return (cpu() - start) / calls
}

/** The median of each round's own ratio, which holds even if the machine's speed drifts. */
export const ratio = (over: number[], under: number[]) =>
  median(over.map((time, i) => time / under[i]))

/** Each task's time in each round. Rounds are interleaved, so a busy moment falls on all alike. */
export const race = async <Name extends string>(
  tasks: Record<Name, (n: number) => string | Promise<string>>,
  rounds = 31,
): Promise<Record<Name, number[]>> => {
  const entries = []
  for (const [name, task] of Object.entries(tasks)) {
    // Warms up, and finds how many calls fill about 60 ms.
    let calls = 2
    for (const budget of [200_000, 400_000, 60_000])
      calls = Math.ceil(budget / (await sample(task, calls)))
    entries.push({ name, task, calls: Math.max(calls, 3), samples: [] })
  }
  for (let round = 0; round < rounds; round++) {
    for (const { task, calls, samples } of entries) samples.push(await sample(task, calls))
  }
  return Object.fromEntries(entries.map(({ name, samples }) => [name, samples]))
}
