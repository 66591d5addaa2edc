"""A backup put back. The whole file is checked before anything is changed."""

from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryDirectory

from lexnet.cypher.addenda import delete_addenda, reattach_addenda
from lexnet.cypher.graph import Transaction
from lexnet.cypher.indexes import build_declared_indexes
from lexnet.cypher.lease import exclusive
from lexnet.cypher.saved_links import write_inferred_pos, write_links
from lexnet.cypher.store import Store
from lexnet.cypher.writing import write_dictionary
from lexnet.ldb.addendum import Addendum
from lexnet.ldb.errors import InputError
from lexnet.ldb.progress import Progress
from lexnet.services.database import backup_file
from lexnet.services.database.checked_backup import CheckedBackup
from lexnet.services.service import Row


def restore(store: Store, path: Path, replacing: bool, progress: Progress) -> Row:
    with TemporaryDirectory(prefix="lexnet-") as scratch, ExitStack() as spools:
        names = backup_file.unpack(path, Path(scratch))
        _refuse_loaded(store, names, replacing)
        try:
            backup = CheckedBackup(Path(scratch), names, spools, progress)
        except InputError as error:
            raise backup_file.damaged(path, error.message.partition(";")[0]) from None
        _put_dictionaries(store, backup, replacing, progress)
        store.graph.transact(
            lambda transaction: _put_addenda(transaction, backup.addenda, replacing)
        )
        links = _put_derived(store, backup, progress)
    return {
        "file": str(path),
        "dictionaries": names,
        "links": links,
        "addenda": len(backup.addenda),
    }


def _refuse_loaded(store: Store, names: list[str], replacing: bool) -> None:
    loaded = {name: found.name for name in names if (found := store.find(name))}
    for name, here in loaded.items():
        if here != name:
            # A replacement keeps the loaded spelling, which the backup's links would not find.
            raise InputError(
                f"the backup's {name!r} clashes with the loaded {here!r}; drop that first"
            )
    if loaded and not replacing:
        raise InputError(
            f"the backup holds dictionaries that are loaded here ({', '.join(loaded)}); "
            "use --replace to put the backup's in their place"
        )


def _put_dictionaries(
    store: Store, backup: CheckedBackup, replacing: bool, progress: Progress
) -> None:
    """The entries go in as they were saved: no genus term is derived anew."""
    for dictionary, entries in backup.dictionaries:
        write_dictionary(
            store,
            dictionary,
            entries,
            replacing=replacing,
            progress=progress,
            finish=lambda transaction, stored: reattach_addenda(transaction, stored.name),
        )


def _put_addenda(transaction: Transaction, addenda: list[Addendum], replacing: bool) -> None:
    """On the same matter, a stored decision stands unless the backup is to replace it."""
    if replacing:
        delete_addenda(transaction, addenda)
    for name in {addendum.dictionary for addendum in addenda}:
        reattach_addenda(transaction, name, [a for a in addenda if a.dictionary == name])


def _put_derived(store: Store, backup: CheckedBackup, progress: Progress) -> int:
    """Write what `link` found and build the declared indexes. Gives the number of links."""
    with exclusive(store.graph, progress):
        for dictionary, _ in backup.dictionaries:
            write_inferred_pos(store.graph, dictionary.name, backup.inferred_pos[dictionary.name])
            build_declared_indexes(store.graph, dictionary, progress)
        return write_links(store.graph, backup.links(), backup.link_count, progress)
