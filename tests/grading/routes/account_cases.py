from tests.grading.routes.cases import EVERYONE, SIGNED_IN, Case

CASES = [
    Case("sign-in", EVERYONE),
    Case("sign-out", EVERYONE, method="post"),
    Case("language", EVERYONE, method="post", data=lambda school: {"language": "uk"}),
    Case("slip", EVERYONE),
    Case("forgot-password", EVERYONE),
    Case("reset-password", EVERYONE, lambda school: ["MQ", "expired"]),
    Case("password", SIGNED_IN),
    Case("home", SIGNED_IN),
]
