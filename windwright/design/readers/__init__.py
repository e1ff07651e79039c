"""Users' data files, one kind a file. Neither pydantic nor numpy is imported here, so that `read` starts quickly."""
