import type { JupyterFrontEndPlugin } from "@jupyterlab/application";
import { IKernelClient, IKernelSpecs } from "@jupyterlite/services";
import { KERNEL } from "../../../kernel/jupyter/identity";
import { CourseFiles } from "./course-files";
import { assetUrl, SiteKernel } from "./kernel";
import { keepingPlugin } from "./keeping";

const kernelPlugin: JupyterFrontEndPlugin<void> = {
  id: "nerode-site:kernel",
  description: "Runs Nerode's cells in a Web Worker.",
  autoStart: true,
  requires: [IKernelSpecs, IKernelClient],
  activate(app, specs: IKernelSpecs, client: IKernelClient): void {
    const files = new CourseFiles(app.serviceManager.contents);
    const kernels = new Map<string, SiteKernel>();
    const resources = {
      "logo-32x32": assetUrl("logo-32x32.png"),
      "logo-64x64": assetUrl("logo-64x64.png"),
    };
    specs.register({
      spec: { ...KERNEL, argv: [], resources },
      async create(options) {
        const kernel = new SiteKernel(options, files);
        kernels.set(options.id, kernel);
        return kernel;
      },
    });
    // JupyterLite only cancels the cells that wait, and does not tell the kernel.
    const cancelWaiting = client.interrupt.bind(client);
    client.interrupt = (id) => {
      kernels.get(id)?.interrupt();
      return cancelWaiting(id);
    };
  },
};

export default [kernelPlugin, keepingPlugin];
