import type { Example } from '../example.ts'
import signup from './signup.tsx'

export const examples: Example[] = [
  {
    slug: 'signup',
    title: 'Sign up',
    summary: 'Country, region and city come from a database. The handle “admin” is taken.',
    app: signup,
  },
]
