import translations

INSTALLED_APPS = ["variants", "grading"]
LANGUAGE_CODE = "ru"
LOCALE_PATHS = [translations.compiled_folder()]
