TARGETS += claims paper

## claims         the paper's claims beside our values, also as data/SCALE/claims.json
claims: simulate
	@paper/claims/claims.sh $(FIGURES)

## paper          the replication article, paper/out/paper.html and paper.pdf
paper: $(FIGURES) claims
	@env/need.sh article
	@paper/tools/article.sh $(FIGURES)
