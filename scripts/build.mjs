import { build, fail } from "./project.mjs";

// npm also runs this as `prepare`: after an install, before a pack, and for a git URL both.

// The inner npm that prepares a git URL inherits --global, and then replaces the very folder that
// the outer npm is unpacking into. That ends minutes later in a flood of errors.
if (process.env.npm_config_global === "true" && process.env._PACOTE_NO_PREPARE_) {
  fail(
    "npm cannot build a package from a git URL while installing it globally. " +
      'Run "npm pack <URL>", and install the tarball that it writes.',
  );
}

// A build may start an install, which must not start another build.
if (!process.env.NERODE_INSTALLING) build();
