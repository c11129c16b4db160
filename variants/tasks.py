from config.celery import app
from variants.models import Variant


@app.task
def solve_variant(variant_id: int) -> None:
    for variant in Variant.objects.filter(pk=variant_id):
        variant.solve()
