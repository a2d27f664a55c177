/** Made by scripts/manual.ts. */
declare module 'virtual:manual' {
  const pages: import('../../../shared/display/manual.ts').ManualPage[]
  export default pages
}
