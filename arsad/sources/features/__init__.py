"""What a drafter knows a part by, found near a leader's tip; rules say which part it suggests."""
