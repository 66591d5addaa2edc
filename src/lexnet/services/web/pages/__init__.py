"""The workbench. Pages are set on the server; scripts add keys, unfolding and saving."""

from lexnet.services.web.pages import asymmetries, frames, look_up, lql, reference, taxonomy

ROUTERS = tuple(
    module.router for module in (look_up, lql, taxonomy, asymmetries, frames, reference)
)
