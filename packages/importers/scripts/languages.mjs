// Writes the words of other languages that the importer ships.
