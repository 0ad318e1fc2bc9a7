import build from '@hono/vite-build/cloudflare-workers'
import honox from 'honox/vite'

// The entry is named only because src/index.ts, which is the other apps', would be built in too.
export default { plugins: [honox(), build({ entry: 'app/server.ts' })] }
