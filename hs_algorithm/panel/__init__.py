"""The dock that plans on the map. Only the plugin's `initGui` imports it."""
