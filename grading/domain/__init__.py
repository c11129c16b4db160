"""What the service does, apart from HTTP. Bad input raises `UserError` and changes nothing."""
