"""The routes under /api. Each reads its arguments, calls the lexicon and pages the rows."""

from lexnet.services.web.api import asymmetries, entries, frames, lql, taxonomy

ROUTERS = (frames.router, entries.router, lql.router, taxonomy.router, asymmetries.router)
