from config.celery import app
from grading.domain import batches, checks, drawing_checks, handouts, overdue, regrading


@app.task
def check_submission(submission_id: int) -> None:
    checks.check(submission_id)


@app.task
def check_drawing(check_id: int) -> None:
    drawing_checks.check(check_id)


@app.task
def sweep() -> None:
    overdue.sweep()


@app.task
def make_handout(handout_id: int) -> None:
    handouts.make(handout_id)


@app.task
def place_file(file_id: int) -> None:
    batches.place(file_id)


@app.task
def regrade_work(coursework_id: int) -> None:
    regrading.propose(coursework_id)
