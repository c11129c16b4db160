from config.celery import app
from grading.domain import checks


@app.task
def check_submission(submission_id: int) -> None:
    checks.check(submission_id)
