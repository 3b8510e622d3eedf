import { PageConfig } from "@jupyterlab/coreutils";
import type { KernelMessage } from "@jupyterlab/services";
import { BaseKernel, type IKernel } from "@jupyterlite/services";
import { errorContent } from "../../../kernel/cells/protocol";
import { CellOutput } from "../../../kernel/jupyter/cell-output";
import { completeReply, inspectReply, isCompleteReply } from "../../../kernel/jupyter/editing";
import { KERNEL, LANGUAGE_INFO, VERSION } from "../../../kernel/jupyter/identity";
import type { CourseFiles } from "./course-files";
import type { FromExporter, ToExporter } from "./protocol";
import { WorkerSession } from "./session";

type Content<Message extends { content: unknown }> = Message["content"];

/** A file that `nerode site` has put beside the application. Its folder's name changes with its content. */
export const assetUrl = (name: string): string =>
  `${PageConfig.getBaseUrl()}${PageConfig.getOption("nerodeAssets")}/${name}`;

/** Answers JupyterLite's requests as kernel/jupyter answers Jupyter's. */
export class SiteKernel extends BaseKernel {
  readonly #session: WorkerSession;
  #exporter: Worker | undefined;

  constructor(
    options: IKernel.IOptions,
    private readonly files: CourseFiles,
  ) {
    super(options);
    this.#session = new WorkerSession(assetUrl("cells.js"), this.location, files);
    this.#session.start();
  }

  interrupt(): void {
    this.#session.interrupt();
  }

  override dispose(): void {
    this.#session.close();
    this.#exporter?.terminate();
    super.dispose();
  }

  async kernelInfoRequest(): Promise<Content<KernelMessage.IInfoReplyMsg>> {
    return {
      status: "ok",
      protocol_version: "5.3",
      implementation: KERNEL.name,
      implementation_version: VERSION,
      language_info: LANGUAGE_INFO,
      banner: `Nerode ${VERSION}: TypeScript for formal languages, in your browser.`,
      help_links: [],
    };
  }

  async executeRequest({
    code,
  }: Content<KernelMessage.IExecuteRequestMsg>): Promise<Content<KernelMessage.IExecuteReplyMsg>> {
    const { executionCount: count, parentHeader } = this;
    const senders = {
      stream: this.stream,
      display_data: this.displayData,
      update_display_data: this.updateDisplayData,
      execute_result: this.publishExecuteResult,
      error: this.publishExecuteError,
      clear_output: this.clearOutput,
    } as Record<string, (content: never, parent: typeof parentHeader) => void>;
    const output = new CellOutput(
      (type, content) => senders[type].call(this, content as never, parentHeader),
      count,
      true,
    );
    const failure = await this.#session.execute({ code, count }, (event) => output.receive(event));
    output.end(failure);
    return failure
      ? { status: "error", execution_count: count, ...errorContent(failure) }
      : { status: "ok", execution_count: count, user_expressions: {} };
  }

  completeRequest(content: Content<KernelMessage.ICompleteRequestMsg>): Promise<never> {
    return completeReply(this.#session, content) as Promise<never>;
  }

  inspectRequest(content: Content<KernelMessage.IInspectRequestMsg>): Promise<never> {
    return inspectReply(this.#session, content) as Promise<never>;
  }

  isCompleteRequest(content: Content<KernelMessage.IIsCompleteRequestMsg>): Promise<never> {
    return isCompleteReply(this.#session, content) as Promise<never>;
  }

  async commInfoRequest(): Promise<Content<KernelMessage.ICommInfoReplyMsg>> {
    return { status: "ok", comms: {} };
  }

  /** The menu's export, as in kernel/cli/export-comm.ts. */
  async commOpen({
    header,
    content: { comm_id, target_name, data },
  }: KernelMessage.ICommOpenMsg): Promise<void> {
    if (target_name !== "nerode.export") return;
    this.#session.close();
    const send = (reply: object, buffers: Uint8Array[] = []): void =>
      this.handleComm("comm_msg", { comm_id, data: reply } as never, {}, buffers, header);
    const worker = (this.#exporter = new Worker(assetUrl("exporter.js")));
    worker.onerror = () =>
      send({ error: "The exporter could not be loaded. Check the connection." });
    worker.onmessage = ({ data: reply }: MessageEvent<FromExporter>) =>
      "bytes" in reply ? send({ warnings: reply.warnings }, [reply.bytes]) : send(reply);
    const job = data as unknown as Omit<ToExporter, "folder">;
    worker.postMessage({
      ...job,
      folder: this.location,
      entries: await this.files.entries(),
    } satisfies ToExporter);
  }

  async commMsg(): Promise<void> {}

  async commClose(): Promise<void> {}

  inputReply(): void {}
}
