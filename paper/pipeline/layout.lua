-- A pandoc filter: what the page and the PDF each need that Markdown cannot say.
local is_html = FORMAT:match('html')

local function set_of(words)
  local set = {}
  for word in words:gmatch('%S+') do set[word] = true end
  return set
end

local SIGNS = set_of('= ≈ ≤ ≥ ≲ ≳ < > ± × − →')
local LABELS = set_of('Fig. Figs. Eq. (Fig. (Figs. (Eq. panel Panel ln')

-- Keeps "L = 512" and "Fig. 4" on one line.
local function tie(inlines)
  for i = 2, #inlines - 1 do
    local before, after = inlines[i - 1].text, inlines[i + 1].text
    local is_space = inlines[i].t == 'Space' or inlines[i].t == 'SoftBreak'
    if is_space and (SIGNS[before] or SIGNS[after] or LABELS[before]) then
      inlines[i] = pandoc.Str('\u{a0}')
    end
  end
  return inlines
end

-- drawings.sh puts the drawing in, as pandoc would make it a third larger.
local function plot(image)
  if not (is_html and image.classes:includes('plot')) then return end
  local title = pandoc.utils.stringify(image.caption):gsub('[&"<]', function(character)
    return '&#' .. character:byte() .. ';'
  end)
  return pandoc.RawInline('html',
    string.format('\n<img class="plot" data-drawing="%s" alt="%s">\n', image.src, title))
end

local ENVIRONMENTS = { caption = 'plotcaption', float = 'floatingplot' }

local function environment(div)
  local name = ENVIRONMENTS[div.classes[1]]
  if is_html or not name then return end
  return { pandoc.RawBlock('latex', '\\begin{' .. name .. '}'), div,
           pandoc.RawBlock('latex', '\\end{' .. name .. '}') }
end

-- A short command stays on one line, so that it can be pasted.
local function unbroken(code)
  if is_html or #code.text > 30 then return end
  return { pandoc.RawInline('latex', '\\mbox{'), code, pandoc.RawInline('latex', '}') }
end

-- Pandoc 2 makes all parentheses stretch, which Chromium sets too tall or too wide. Braces stop it.
local function plain_parentheses(math)
  if not is_html then return end
  math.text = math.text:gsub('(\\?%a*)(%s*)([()])', function(word, space, parenthesis)
    local is_sized = word == '\\left' or word == '\\right' or word:match('^\\[bB]igg?[lr]?$')
    return not is_sized and word .. space .. '{' .. parenthesis .. '}'
  end)
  return math
end

-- MathML has no \tag, so the page sets an equation's number beside it.
local function equation_number(math)
  local formula, number = math.text:match('^(.*)\\tag{(%w+)}%s*$')
  if not (is_html and number) then return end
  math.text = formula
  return pandoc.Span({ math, pandoc.Span('(' .. number .. ')') }, { class = 'equation' })
end

return {
  { Math = plain_parentheses },
  { Inlines = tie, Image = plot, Div = environment, Code = unbroken, Math = equation_number },
}
