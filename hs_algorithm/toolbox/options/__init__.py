"""Groups of parameters, each of which declares and reads itself."""
