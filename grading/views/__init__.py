"""Pages, one module to an area. Each lists its own routes in `urlpatterns`."""
