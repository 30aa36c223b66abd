// A bundle of its own, which an import loads only if the venue's hours need it.
export * from '@tikrq/importers/node';
