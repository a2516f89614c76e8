"""The one decoder each of bytes, numbers and angles."""
