"""What an approver needs beyond the checks: the conclusion, what it leans on, and what to change."""
