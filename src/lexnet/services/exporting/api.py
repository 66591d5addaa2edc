"""The lexicon's method for exports."""

from pathlib import Path

from lexnet.services.service import Row, Service, steady


class ExportApi(Service):
    @steady
    def export(self, dictionary: str, file: str | Path, *, format: str | None = None) -> Row:
        """Write a dictionary in the named format, else in that of the file's suffix.

        Gives `name file format entries senses omitted`; `omitted` counts, by attribute, the values
        that the format could not hold.
        """
        from lexnet.services.exporting.exporting import export

        stored = self._store.dictionary(dictionary)
        return export(self._store, stored, Path(file).expanduser(), format, self._progress)
