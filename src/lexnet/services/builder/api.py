"""The lexicon's method for the lexicon builder."""

from typing import TYPE_CHECKING

from lexnet.services.service import Service

if TYPE_CHECKING:
    from lexnet.services.builder.sitting import Sitting


class BuilderApi(Service):
    def build(self, name: str, *, lang: str | None = None) -> "Sitting":
        """Begin a sitting at a built lexicon, or at a new one in `lang` (English unless given).

        with lexicon.build("stroke") as sitting:
            sitting.run("CONNECT carotid T artery")
        """
        from lexnet.services.builder.desk import Desk
        from lexnet.services.builder.sitting import Sitting

        return Sitting(Desk(self._store, name, lang, self._progress))
