#!/usr/bin/env bats
# What a physicist pastes into a text or a bibliography reaches both the page and the PDF, or else
# make names the file and the cause.
load helpers

setup() {
    enter_tiny_project
    drop_the_papers_runs
    rm paper/sections/* paper/letter.md paper/claims/statements.json figures/tiny/text.md
    printf '%s\n' --- 'title: A test' --- >paper/sections/0.md
}

# Reads the text. Leaves what make said in $output, and each form as one line of text.
typeset_text() {
    cat >paper/sections/1.md
    run -0 make paper/out/paper.{html,pdf}
    tr -s '\n ' ' ' <paper/out/paper.html |
        sed 's/<[^>]*>//g; s/&lt;/</g; s/&gt;/>/g; s/&amp;/\&/g; s/\xc2\xa0/ /g' >page
    pdftotext paper/out/paper.pdf - | tr -s '\n ' ' ' >pdf
}

both_have() {
    local text form
    for text; do
        for form in page pdf; do
            grep -qF -- "$text" $form || { echo "the $form lacks $text: $(<$form)" && return 1; }
        done
    done
}

@test "pasted TeX, angle brackets and any Greek letter or sign reach both forms" {
    typeset_text <<'END'
It is \emph{not} trapped, \textbf{very} much so\footnote{A small note}, see \cite{dembo2004}.
The mean <h> is <b>bold</b>. \noindent

\begin{itemize} \item first point \item second, after \citet{grassberger2017} \end{itemize}

\newpage

αβγδεζηθικλμνξοπρστυφχψω ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ ϕϑ ≠ ≡ ∂ ∇ ∈ ⊗ ℝ ħ ℓ ′ ⇒ ∑ 10⁻³ x₀ 5 Å
and $ν × 2° ± Δ$, and `ξ`.
END
    never_says paper/sections
    both_have 'It is not trapped, very much so' 'A small note' '(Dembo et al. 2004)' \
        'mean <h> is bold' 'first point' 'after Grassberger (2017)' 'Cover Times' ξ ν ≡ ∇ ⊗
    run -1 grep □ pdf
}

@test "what cannot reach both is named with its file" {
    typeset_text <<'END'
# Results {#results}

See Fig. \ref{fig:phase}, and Section \ref{results}.
It is \marginpar{beside} 5\,mm, by Schr\"odinger and Ж, with [@nobody].
As in Sec.~3, but not ε~c~ or 50 %, it is ``true''. % check the sign

\begin{figure}A picture\caption{Some words}\end{figure}
END
    local piece
    for piece in '\ref{fig:phase} refers to no \label' '\ref{results} is TeX' '\marginpar{beside}' \
        '\, is a comma' '\"o is no accent' 'Ж is a character' '@nobody is not in' 'Sec.~3, has a' \
        "\`\`true'' has the quotes" '% check the sign is no comment'; do
        says "paper/sections/1.md: $piece"
    done
    never_says 'c~'
    both_have beside 'Some words' @nobody
    printf 'Erd\xf6s' >paper/sections/1.md
    run -2 make paper/out/paper.html
    says 'paper/sections/1.md is not UTF-8'
}

@test "BibTeX is read as ADS, Zotero and Google Scholar export it" {
    cat >paper/references.bib <<'END'
@ARTICLE{2001A&A...100..200Q,
       author = {{Mart{\'\i}nez}, A.~B. and {\v{S}}koda, J. and Erd{\H{o}}s, P.},
        title = "{Where {\ensuremath{\alpha}} is 50% Larger {\textendash} Q\&A}",
      journal = {\aap},
         year = 2001, month = jan, volume = {100}, eid = {L1},
       adsurl = {https://example.org/abs/2001A%26A...100..200Q},
}
@misc{ng_walk_2020, title = {A {Walk} with σ {Waves}}, url = {http://example.org/a%20b},
    abstract = {50\% of \anything}, author = {Ng, Ü.}, year = {2020}}
@article{moller1999, title={Near the \unheardof{sun}}, author={M{\o}ller, A and others},
    journal={Physical Review E}, year={1999}}
END
    printf '%s\n' --- 'title: A test' "nocite: '@*'" --- >paper/sections/0.md
    typeset_text <<<'See [@{2001A&A...100..200Q}], and not [@2001A&A...100..200Q].'
    both_have 'Martínez, A. B., J. Škoda, and P. Erdős' '50% Larger – Q&A' 'Astron. Astrophys.' \
        'Walk with σ Waves' example.org/a%20b Møller nheardof
    says 'paper/sections/1.md: @2001A&A is where Markdown ends that key; write @{2001A&A...100..'
    says 'paper/references.bib: \unheardof{sun} in moller1999 is TeX that pandoc cannot read'
    echo '@article{broken, title = {never closed' >>paper/references.bib
    run -2 make paper/out/paper.html
    says 'paper/references.bib cannot be read'
}
