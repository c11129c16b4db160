"""What a student is asked: sheets, assignments, their variants, workbooks and drawings."""
