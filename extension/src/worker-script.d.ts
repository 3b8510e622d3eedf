/** The bundle of src/worker/main.ts, which the build provides under this name. */
declare module "nerode-worker-script" {
  const script: string;
  export default script;
}
