"""The object that `lexnet.open()` returns."""

from lexnet.services.asymmetries.api import AsymmetriesApi
from lexnet.services.builder.api import BuilderApi
from lexnet.services.definitions.api import DefinitionsApi
from lexnet.services.demo.api import DemoApi
from lexnet.services.exploring.api import ExploringApi
from lexnet.services.exporting.api import ExportApi
from lexnet.services.features.api import FeaturesApi
from lexnet.services.frames.api import FramesApi
from lexnet.services.grammars.api import GrammarsApi
from lexnet.services.linking.api import LinkingApi
from lexnet.services.lql.api import LqlApi
from lexnet.services.mapping.api import MappingApi
from lexnet.services.search.api import SearchApi
from lexnet.services.thesaurus.api import ThesaurusApi


class Lexicon(
    AsymmetriesApi,
    BuilderApi,
    DefinitionsApi,
    DemoApi,
    ExploringApi,
    ExportApi,
    SearchApi,
    FramesApi,
    GrammarsApi,
    LinkingApi,
    LqlApi,
    MappingApi,
    ThesaurusApi,
    FeaturesApi,
):
    """The dictionaries in one database, with a method for each command.

    Results are plain lists and dicts with the keys of the command's JSON. Notices, such as that a
    look-up ignored case, go to the `lexnet` logger.
    """
