"""The solvers: they choose sizes, shifts and candidates, and give advice, by rating whole pairs."""
