import type { LanguageService, server } from "typescript";

/**
 * A plugin for TypeScript's server. That takes each cell for a file of its own, so it knows neither
 * the library nor earlier cells, and reads a magic as code. The kernel checks types when a cell is run.
 */
export function plugin(): server.PluginModule {
  let notebooks: readonly string[] = [];
  const projects = new Set<server.Project>();
  const isOurCell = (file: string): boolean =>
    file.includes("vscode-notebook-cell") && notebooks.some((path) => file.includes(`${path}#`));
  return {
    create({ languageService: service, project, config }): LanguageService {
      notebooks = config.notebooks ?? notebooks;
      projects.add(project);
      const isMagic = (file: string): boolean =>
        /^\s*%%/.test(service.getProgram()?.getSourceFile(file)?.text ?? "");
      const unlessOurs =
        <Values extends [file: string, ...rest: never[]], Result>(
          find: (...values: Values) => Result,
          nothing: Result,
        ) =>
        (...values: Values): Result =>
          isOurCell(values[0]) ? nothing : find(...values);
      // Not among the published types. It checks the part of a long file that is in sight.
      const { getRegionSemanticDiagnostics: inRegion } = service as {
        getRegionSemanticDiagnostics?: (file: string) => unknown;
      };
      return {
        ...service,
        ...(inRegion && { getRegionSemanticDiagnostics: unlessOurs(inRegion, undefined) }),
        getSemanticDiagnostics: unlessOurs(service.getSemanticDiagnostics, []),
        getSuggestionDiagnostics: unlessOurs(service.getSuggestionDiagnostics, []),
        getSyntacticDiagnostics: (file) =>
          isOurCell(file) && isMagic(file) ? [] : service.getSyntacticDiagnostics(file),
      };
    },
    onConfigurationChanged(config): void {
      notebooks = config.notebooks ?? [];
      for (const project of projects) project.refreshDiagnostics();
    },
  };
}
