"""What a student handed in: reading it, judging it, and the service around that."""
