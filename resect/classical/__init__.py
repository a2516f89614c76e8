"""The five problems and the triangle closure: general forms, and the papers' methods."""
