.PHONY: claims
claims: simulate
