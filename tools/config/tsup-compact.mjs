import { internalNames } from './internal-names.mjs';
import { library } from './tsup.mjs';

/**
 * The build of a library that every planner carries into a browser. It does the two things that a user's bundler cannot:
 * it shortens internal property names, and inlines constants, which a bundle declares with `var`.
 */
export function compactLibrary() {
  const mangleProps = internalNames('.');
  const compact = {
    esbuildOptions: (options) => Object.assign(options, { mangleProps }),
    minify: 'terser',
    terserOptions: {
      compress: { inline: false, reduce_funcs: false, passes: 2 },
      mangle: false,
      format: { beautify: true, indent_level: 2, preserve_annotations: true },
    },
  };
  return library().map((build) => (build.dts ? build : { ...build, ...compact }));
}
