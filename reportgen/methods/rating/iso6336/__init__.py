"""Load capacity by ISO 6336, method B. The 2019 edition adds a way to a step where it differs from 2006."""
