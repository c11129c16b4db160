from config.celery import app
from grading.domain import checks, overdue


@app.task
def check_submission(submission_id: int) -> None:
    checks.check(submission_id)


@app.task
def sweep() -> None:
    overdue.sweep()
