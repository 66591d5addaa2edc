"""The API's reference, set from its OpenAPI description."""

from fastapi import APIRouter, Request
from fastapi.responses import Response

from lexnet.services.web.pages.sheet import NewSheet

router = APIRouter()


@router.get("/docs")
def reference(request: Request, sheet: NewSheet) -> Response:
    return sheet.render("reference.html", api=request.app.openapi())
