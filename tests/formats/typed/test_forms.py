"""Each way of typing gives the instance that was meant, or an error that says why not."""
# ruff: noqa: E501

import re

import pytest

import wecolor
from tests.formats.support import edges, load, notices, refusal, sizes

WEIGHTED = r"""
a-b 0.5 | b-c 0.25
a-b: 0.5 | b-c: 0.25
a-b:0.5 | b-c:0.25
a-b=0.5 | b-c=0.25
a-b,0.5 | b-c,0.25
a-b;0,5 | b-c;0,25
a-b 0,5 | b-c 0,25
a-b: 0,5 | b-c: 0,25
a-b(0.5) | b-c(0.25)
a-b [0.5] | b-c [0.25]
a-b ½ | b-c ¼
a-b 50 % | b-c 1 / 4
a-b w=0.5 | b-c w=0.25
a–b 0.5 | b–c 0.25
a - b 0.5 | b - c 0.25
a - b - 0.5 | b - c - 0.25
a -- b [weight=0.5]; | b -- c [weight=0.25];
a--b 0.5 | b--c 0.25
a->b 0.5 | b->c 0.25
a->b,0.5 | b->c,0.25
a → b (0.5) | b → c (0.25)
a <-> b = 0.5 | b <-> c = 0.25
a -> b, weight: 0.5 | b -> c, weight: 0.25
a -> b weight 0.5 | b -> c weight 0.25
a --0.5--> b | b --0.25--> c
a b (0.5) | b c (0.25)
a b = 0.5 | b c = 0.25
a b=0.5 | b c=0.25
a b:0.5 | b c:0.25
a b weight=0.5 | b c weight=0.25
a b 0.5, | b c 0.25
a b 0.5, | b c 0.25,
a,b,0.5; | b,c,0.25;
a, b: 0.5 | b, c: 0.25
a, b = 0.5 | b, c = 0.25
a,b (0.5) | b,c (0.25)
'a' 'b' 0.5 | 'b' 'c' 0.25
'a', 'b', 0.5 | 'b', 'c', 0.25
"a" -> "b": 0.5 | "b" -> "c": 0.25
“a” “b” 0.5 | “b” “c” 0.25
(a, b): 0.5 | (b, c): 0.25
(a b) 0.5 | (b c) 0.25
(a,b) 0.5 | (b,c) 0.25
(a-b) 0.5 | (b-c) 0.25
(a b 0.5) | (b c 0.25)
(a; b; 0,5) | (b; c; 0,25)
[a, b, 0.5], | [b, c, 0.25],
{a, b} 0.5 | {b, c} 0.25
<a, b> 0.5 | <b, c> 0.25
⟨a, b⟩ = 0.5 | ⟨b, c⟩ = 0.25
((a, b), 0.5) | ((b, c), 0.25)
(a, b) {'weight': 0.5} | (b, c) {'weight': 0.25}
w({a,b}) = 1/2 | w({b,c}) = 1/4
w[a,b] = 0.5 | w[b,c] = 0.25
edge(a, b, 0.5). | edge(b, c, 0.25).
u=a v=b w=0.5 | u=b v=c w=0.25
e1: a-b 0.5 | e2: b-c 0.25
e1 = (a, b, 0.5) | e2 = (b, c, 0.25)
Edge 1: a b 0.5 | Edge 2: b c 0.25
1: (a, b) 0.5 | 2: (b, c) 0.25
1. a-b 0.5 | 2. b-c 0.25
1) a b 0.5 | 2) b c 0.25
- a b 0.5 | - b c 0.25
• a → b: 0.5 | • b → c: 0.25
a-b 0.5 | (b, c): 0.25
a b 0.5 | b -> c 0.25
a-b 0.5, b-c 0.25
a-b: 0.5; b-c: 0.25.
a-b 0.5 b-c 0.25
a b 0.5, b c 0.25
a b 0.5; b c 0.25
a,b,0.5; b,c,0.25
(a,b,0.5),(b,c,0.25)
(a,b,0.5) (b,c,0.25)
(a,b),0.5,(b,c),0.25
w(a,b) = 0.5, w(b,c) = 0.25
[(a, b, 0.5), (b, c, 0.25)]
[a-b: 0.5, b-c: 0.25]
[[a, b, 0.5], [b, c, 0.25]]
[ |   a-b 0.5 |   b-c 0.25 | ]
E = {(a,b): 0.5, (b,c): 0.25}
E = {ab: 0.5, bc: 0.25}
Edges: a-b 0.5, b-c 0.25
Edges: | a-b 0.5 | b-c 0.25
# A path | a-b 0.5 | % and on | b-c 0.25
My graph |  | a-b 0.5 | b-c 0.25
A graph from the exam | a -> b 0.5 | b -> c 0.25
edge weight | (a, b) 0.5 | (b, c) 0.25
u v w | a-b 0.5 | b-c 0.25
(u, v, w) | (a, b, 0.5) | (b, c, 0.25)
from -> to : weight | a -> b : 0.5 | b -> c : 0.25
source target weight | a b 0.5; | b c 0.25;
a-b 0.5 | b-c 0.25 | Total: 0.75
V = {a, b, c} | E = {(a,b), (b,c)} | w = [0.5, 0.25]
G = (V, E) | V: a b c | E: a-b 0.5, b-c 0.25
capacity = 8 | a-b 4 | b-c 2
3 2 | a-b 0.5 | b-c 0.25
3 2 | a b 0.5 | b c 0.25
3 2 | a,b,0.5 | b,c,0.25
3 | 2 | a b 0.5 | b c 0.25
a | b | c | a b 0.5 | b c 0.25
edges = [('a', 'b', 0.5), ('b', 'c', 0.25)]
edges = [ |     ("a", "b", 0.5),  # first |     ("b", "c", 1/4), | ]
x = (('a', 'b', .5), ('b', 'c', 25e-2))
('a', 'b', 0.5), ('b', 'c', 0.25)
('a', 'b', 0.5), | ('b', 'c', 0.25),
[('a', 'b', '1/2'), ('b', 'c', '25%')]
[["a", "b", 0.5], ["b", "c", 0.25],]
[(('a', 'b'), 0.5), (('b', 'c'), 0.25)]
{("a", "b"): {"weight": 0.5}, ("b", "c"): {"weight": 0.25}}
{frozenset({'a', 'b'}): 0.5, frozenset({'b', 'c'}): 0.25}
dict_items([(('a', 'b'), 0.5), (('b', 'c'), 0.25)])
[('a', 'b', Fraction(1, 2)), ('b', 'c', Decimal('0.25'))]
[(np.str_('a'), np.str_('b'), np.float64(0.5)), ('b', 'c', np.float32(0.25))]
[('a', 'b', 0, {'weight': 0.5}), ('b', 'c', 0, {'weight': 0.25, 'kind': 'x'})]
EdgeDataView([('a', 'b', {'weight': 0.5}), ('b', 'c', {'weight': 0.25})])
(Edge(source='a', target='b', weight=Fraction(1, 2)), Edge(source='b', target='c', weight=0.25))
[{'u': 'a', 'v': 'b', 'w': 0.5}, {'u': 'b', 'v': 'c', 'w': 0.25}]
{'nodes': [{'id': 'a'}], 'links': [{'source': 'a', 'target': 'b', 'weight': 0.5}, ('b', 'c', .25)]}
{'a': {'b': {'weight': 0.5}}, 'b': {'a': {'weight': 0.5}, 'c': {'weight': 0.25}}, 'c': {'b': 0.25}}
{"a": {"b": 0.5}, "b": {"c": 0.25}, "c": {}}
import networkx as nx | G = nx.Graph() | G.add_edge('a', 'b', weight=0.5) | G.add_edge('b', 'c', weight=0.25)
G.add_weighted_edges_from([('a', 'b', 0.5), ('b', 'c', 0.25)])
instance = wecolor.Instance.from_edges([('a', 'b', 0.5), ('b', 'c', 0.25)])
[{"start": "a", "end": "b", "attrs": {"weight": 0.5}}, {"start": "b", "end": "c", "weight": 0.25}]
$w(a,b) = \frac{1}{2}$ | $w(b,c) = \tfrac14$
E = \{(a,b,0.5), (b,c,0.25)\}
\[ w(\{a,b\}) = 0.5,\quad w_{b,c} = 25\% \]
a \to b &: 0.5 \\ | b \to c &: 0.25
\begin{tabular}{c|c} \hline Edge & Weight \\ \hline $(a,b)$ & $\frac{1}{2}$ \\ $b$--$c$ & 0.25 \end{tabular}
\begin{table} | \begin{tabular}{@{}rlll@{}} | \toprule \# & $u$ & $v$ & \textbf{Weight} \\ | \midrule 1 & a & b & 50\% \\ % x | 2 & b & c & 0.25 \\ | \multicolumn{3}{r}{Total} & 0.75 \\ \bottomrule | \end{tabular} | \end{table}
\begin{tabular}{c|ccc} & a & b & c \\ a & -- & 0.5 & 0 \\ b & 0.5 & -- & 0.25 \\ c & 0 & 0.25 & -- \end{tabular}
u|v|w | -|-|- | a|b|0.5 | b|c|0.25
|#|Edge|Weight| | |--:|---|---| | |1|`a -> b`|$1/2$| | |2|(b, c)|0.25| | ||**Total**|**0.75**|
|edge|ab|bc| | |-|-|-| | |weight|0.5|0.25|
+---+---+----+ | |u|v|w| | +===+===+====+ | |a|b|0.5| | |b|c|0.25| | +---+---+----+
┌─┬─┬────┐ | │u│v│w│ | ├─┼─┼────┤ | │a│b│0.5│ | │b│c│0.25│ | └─┴─┴────┘
u  v  weight | --- --- ------ | a  b  0.5 | b  c  0.25
edge weight | a-b 0.5 | b-c 0.25 | Total 0.75
no,edge,weight | 1,"(a,b)",0.5 | 2,"(b,c)",0.25
no,edge,weight | 1,(a,b),0.5 | 2,(b,c),0.25
#,edge,weight | 1,a->b,0.5 | 2,b->c,0.25
weight,edge | 0.5,a-b | 0.25,b-c
# u v w | 1 a b 0.5 | 2 b c 0.25
weight,u,v | 0.5,a,b | 0.25,b,c
step,i,j,load | 1,a,b,0.5 | 2,b,c,0.25
row,caller,callee,minutes | 1,a,b,0.5 | 2,b,c,0.25
t,input,output,size | 1,a,b,0.5 | 2,b,c,0.25 | ,,Total,0.75
source target weight | a b 0.5 | b c 0.25 | Total 0.75
a,b,c, | 0,0.5,0,a | 0.5,0,0.25,b | 0,0.25,0,c
a,b,c,name | 0,0.5,0,a | 0.5,0,0.25,b | 0,0.25,0,c
0 0.5 0 a | 0.5 0 0.25 b | 0 0.25 0 c
weights = {('a', 'b'): 0.5, ('b', 'c'): 0.25}
edges: list[tuple[str, str, float]] = [('a', 'b', 0.5), ('b', 'c', 0.25)]
>>> E = [('a', 'b', 0.5), | ...      ('b', 'c', 0.25)]
[('a', 'b', 0.5, 'x'), ('b', 'c', 0.25, 'y')]
Nodes | a | b | c | Edges | a b 0.5 | b c 0.25
u & v & w \\ | \hline | a & b & 0.5 \\ | b & c & 0.25 \\
|a|b|share| | |-|-|-| | |a|b|0.5| | |b|c|0.25|
,a,b,c | a,x,0.5,0 | b,0.5,x,0.25 | c,0,0.25,x
{"edges": [["a", "b"], ["b", "c"]], "weights": [0.5, 0.25]}
{"capacity": 8, "edges": [["a", "b", 4], ["b", "c", 2]]}
{"edges": [{"ends": ["a", "b"], "weight": 0.5}, {"from": "b", "to": "c", "data": {}, "info": {"weight": 0.25}}]}
{"source": "a", "target": "b", "weight": 0.5} | {"source": "b", "target": "c", "weight": 0.25}
[["source", "target", "weight"], ["a", "b", 0.5], ["b", "c", 0.25]]
a b np.float64(0.5) | b c np.float64(0.25)
1 a | 2 b | 3 c | # | 1 2 0.5 | 2 3 0.25
Here it is: |  | ``` | a-b: 0.5 | b-c: 0.25 | ``` | Good luck!
Try: | ```dot | graph { a -- b [weight=0.5]; b -- c [weight=0.25] } | ```
In [3]: edges | Out[3]: | [('a', 'b', 0.5), |  ('b', 'c', 0.25)]
In [3]: edges = [('a', 'b', 0.5), |    ...: ('b', 'c', 0.25)]
   u  v     w | 0  a  b  0.50 | 1  b  c  0.25 |  | [2 rows x 3 columns]
3 vertices, 2 edges | a b 0.5 | b c 0.25
u v weight | 1. a b 0.5 | 2. b c 0.25
- **a–b**: 0.5 | - **b–c**: 0.25
* `a -> b` (0.5) | * `b -> c` (0.25)
|u|v|w| | |-|-|-| | |a|b|0.5| | |b|c|0.25| |  | Each color holds 1.
a−b 0.5 | b‑c 0.25
（a，b）：0.5 | b-c：0.25
a to b 0.5 | b to c 0.25
from a to b, weight 0.5 | from b to c with weight 0.25
a and b: 0.5 | b and c: 0.25
a-b (weight 0.5) | b-c (weight 0.25)
a , b , 0.5 ; | b , c , 0.25 ;
0.5: a-b | 0.25: b-c
e_1 = (a, b), w_1 = 0.5 | e_2 = (b, c), w_2 = 0.25
w(a,b) = 1/2 and w(b,c) = 1/4.
from to weight | a-b 0.5 | b-c 0.25
edge: weight | a-b: 0.5 | b-c: 0.25
C = 8 | (a,b) -> 4 | (b,c) -> 2
Request,Demand | a->b,0.5 | b->c,0.25
Nr;Kante;Gewicht | 1;a-b;0,5 | 2;b-c;0,25
Edge (u,v),w(u,v) | "(a,b)",0.5 | "(b,c)",0.25
\begin{tabular}{cc} \rowcolor{gray} $e$ & $w_e$ \\ $\{a,b\}$ & .5 \\ $\{b,c\}$ & .25 \end{tabular}
    E = [('a', 'b', 0.5),  # Indented. |          ('b', 'c', 0.25)] |     print(E)
E = [('a', 'b', 0.5), ('b', 'c', 0.25)] | G = nx.Graph() | G.add_weighted_edges_from(E) | nx.draw(G) | plt.show()
[('a', 'b', dict(weight=0.5)), ('b', 'c', dict(weight=0.25))]
defaultdict(<class 'float'>, {('a', 'b'): 0.5, ('b', 'c'): 0.25})
{('a', 'b', 0): 0.5, ('b', 'c', 0): 0.25}
df = pd.DataFrame({'u': ['a', 'b'], 'v': ['b', 'c'], 'w': [0.5, 0.25]})
{"source": {"0": "a", "1": "b"}, "target": {"0": "b", "1": "c"}, "weight": {"0": 0.5, "1": 0.25}}
{"nodes": ["a", "b", "c"], "matrix": [[0, 0.5, 0], [0.5, 0, 0.25], [0, 0.25, 0]]}
{"labels": ["a", "b", "c"], "adjacency": [[0, 0.5, 0], [0.5, 0, 0.25], [0, 0.25, 0]]}
"""
BARE = r"""
a-b | b-c
a->b | b->c
a -- b; | b -- c;
a b; | b c;
a b, | b c,
a-b, b-c
a-b b-c
a -> b, b -> c
(a,b) | (b,c)
(a, b), (b, c)
(a,b) (b,c)
{a, b} | {b, c}
[a-b, b-c]
E = {ab, bc}
E = {{a, b}, {b, c}}
[('a', 'b'), ('b', 'c')]
[('a', 'b', {}), ('b', 'c', {})]
MultiEdgeView([('a', 'b', 0), ('b', 'c', 0)])
edge | a-b | b-c
input,output | a,b | b,c
step,u,v | 1,a,b | 2,b,c
a -> b | b c
graph TD | a --> b | b --> c
|x|y| | |-|-| | |a|b| | |b|c|
G = (V, E) with V = {a, b, c} and E = {(a,b), (b,c)}
V = {a, b, c}, E = {ab, bc}
The edges are (a,b) and (b,c).
edges: a-b, and b-c
a-b and b-c
from a to b | from b to c
"""
NUMBERED = r"""
1-2 0.5 | 2-3 0.25
1 - 2: 0.5 | 2 - 3: 0.25
(1, 2, 0.5) | (2, 3, 0.25)
[1, 2, 0.5] | [2, 3, 0.25]
1 2: 0.5 | 2 3: 0.25
1,2 0.5 | 2,3 0.25
1 2 0.5; 2 3 0.25
3 2 | 1 2 0.5 | 2 3 0.25
[(1, 2, 0.5), (2, 3, 0.25)]
{(1, 2): 0.5, (2, 3): 0.25}
{1: {2: 0.5}, 2: {3: 0.25}}
[[1.   2.   0.5 ] |  [2.   3.   0.25]]
[[0, 0.5, 0], [0.5, 0, 0.25], [0, 0.25, 0]]
[[0.   0.5  0.  ] |  [0.5  0. |   0.25] |  [0.   0.25 0.  ]]
A = np.array([[0, 0.5, 0], [0, 0, 0.25], [0, 0, 0]])
array([[0.  , 0.5 , 0.  ], |        [0.5 , 0.  , 0.25], |        [0.  , 0.25, 0.  ]], dtype=float32)
W = [0 0.5 0; 0.5 0 0.25; 0 0.25 0];
[0, 0.5, 0] | [0.5, 0, 0.25] | [0, 0.25, 0]
{"matrix": [[0, 0.5, null], [0.5, 0, 0.25], [null, 0.25, 0]]}
\begin{pmatrix} 0 & 1/2 & 0 \\ 1/2 & 0 & 1/4 \\ 0 & 1/4 & 0 \end{pmatrix}
3 3 | 0 0.5 0 | 0.5 0 0.25 | 0 0.25 0
1,2,3 | 0,0.5,0 | 0.5,0,0.25 | 0,0.25,0
"""
SIZES = r"""
(0.5, 0.5, 0.25)
{0.5, 0.5, 0.25}
<0.5, 0.5, 0.25>
[0.5 0.5 0.25]
[0.5  0.5 |  0.25]
[0,5; 0,5; 0,25]
[50%, 50%, 25%]
0.5; 0.5; 0.25
0.5, 0.5, | 0.25
½, ½, ¼
L = (1/2, 1/2, 1/4)
sizes = [0.5, 0.5, 0.25]
xs = np.array([0.5, 0.5, 0.25])
s = 0.5, 0.5, 0.25
Items: 0.5 0.5 0.25
Items: 0.5, 0.5 and 0.25.
Item sizes: [0.5, 0.5, 0.25]
Sizes: 0,5 0,5 0,25
sizes 0.5 0.5 0.25
Boxes: 0.5, 0.5, 0.25
Items: | 0.5, 0.5, 0.25
Items: | - 0.5 | - 0.5 | - 0.25
Items: 4, 4, 2 | Capacity: 8
capacity: 8 | 4 4 2
C = 8 | sizes = [4, 4, 2]
n = 3 | B = 8 | w = [4, 4, 2]
{"capacity": 8, "items": [4, 4, 2]}
3 8 | 4 4 2
3 | 8 | 4 4 2
3 | 8 | 4, 4, 2
$L = \left(\frac12, \frac{1}{2}, \frac14\right)$
0.5 x 2 | 0.25 x 1
2 × 0.5, 0.25
Items: 0.5 (x2), 0.25
{0.5: 2, 0.25: 1}
[(0.5, 2), (0.25, 1)]
bolt 0.5 | nut 0.5 | pin 0.25
bolt,0.5 | nut,0.5 | pin,0.25 | Total,1.25
bolt: 0.5 | nut: 0.5 | pin: 0.25
bolt = 0.5 | nut = 0.5 | pin = 0.25
bolt (0.5) | nut (0.5) | pin (0.25)
Item 1: 0.5 | Item 2: 0.5 | Item 3: 0.25
A: 0.5, B: 0.5, C: 0.25
w1=0.5 w2=0.5 w3=0.25
bolt 0.5, nut 0.5, pin 0.25
capacity 8 | bolt 4 | nut 4 | pin 2
1 0.5 | 2 0.5 | 3 0.25
1. 0.5 | 2. 0.5 | 3. 0.25
{'bolt': 0.5, 'nut': 0.5, 'pin': 0.25}
{"bolt": 0.5, "nut": 0.5, "pin": 0.25}
[('bolt', 0.5), ('nut', 0.5), ('pin', 0.25)]
[{"name": "bolt", "size": 0.5, "count": 2}, {"name": "pin", "size": 0.25, "count": 1}]
The items are 0.5, 0.5, 0.25
Item sizes (kg): 0.5, 0.5, 0.25
2 x 0.5 | 1 x 0.25
0.5*2, 0.25*1
0.5 2 | 0.25 1
8 3 | 4 4 2
3 8 4 4 2
size | 0.5 | 0.5 | 0.25 | Total 1.25
item,demand | a,0.5 | b,0.5 | c,0.25
size,number | 0.5,2 | 0.25,1
Length (m),Quantity | 0.5,2 | 0.25,1 | Total,3
count,weight | 2,0.5 | 1,0.25
size,amount | 0.5,2 | 0.25,1
size,multiplicity | 0.5,2 | 0.25,1
#,item,size,qty | 1,bolt,0.5,2 | 2,pin,0.25,1
no,size | 1,0.5 | 2,0.5 | 3,0.25
item,size | bolt,0.5 | nut,0.5 | pin,0.25 | Total,1.25
item,1,2,3 | size,0.5,0.5,0.25
size,0.5,0.25 | count,2,1
0    0.50 | 1    0.50 | 2    0.25 | Name: size, dtype: float64
Pack items of sizes 4, 4, 2 into bins of capacity 8.
Item sizes: 0.5, 0.5, 0.25. Bin capacity: 1.
items = [4, 4, 2], capacity = 8
sizes = [4, 4, 2]; C = 8
weight[] = {4, 4, 2} | Bin Capacity c = 8
A - 0.5 | B - 0.5 | C - 0.25
capacity 8 | Laptop – 4 | Tent – 4 | Map – 2
File,GB | x,0.5 | y,0.5 | z,0.25
item,size,count,remarks | bolt,0.5,2.0,ok | pin,0.25,1.0,ok
Width,Rolls | 0.5,2 | 0.25,1
"""


def texts(block):
    """A text to a line of the block, with ` | ` for its own line ends."""
    return [line.replace(" | ", "\n") for line in block.strip().splitlines()]


@pytest.mark.parametrize("text", texts(WEIGHTED))
def test_weighted_edges(text):
    assert (edges(text), len(load(text).vertices)) == ("a b 1/2; b c 1/4", 3)


@pytest.mark.parametrize("text", texts(BARE))
def test_bare_edges(text):
    assert edges(text) == "a b 1; b c 1"


@pytest.mark.parametrize("text", texts(NUMBERED))
def test_numbered_vertices(text):
    assert edges(text) == "1 2 1/2; 2 3 1/4"


@pytest.mark.parametrize("text", texts(SIZES))
def test_sizes(text):
    assert sizes(text) == "1/2 1/2 1/4"


@pytest.mark.parametrize(
    ("text", "ends"),
    [
        ("new-york -> los-angeles: 0.5", ("new-york", "los-angeles")),
        ("(new-york, los-angeles): 0.5", ("new-york", "los-angeles")),
        ("new-york los-angeles 0.5", ("new-york", "los-angeles")),
        ("rack-1,rack-2", ("rack-1", "rack-2")),
        ("source,target\nnew-york,5", ("new-york", "5")),
        ("source,target,weight\nf(x,a -> b:,0.5", ("f(x", "a -> b:")),
        ('"a->b" "(c" 0.5', ("a->b", "(c")),
        ("'a-b' -> 'c: 0.5'", ("a-b", "c: 0.5")),
        ("[('it\\'s', '\\u00e9', 1)]", ("it's", "é")),
        ("New York - San Jose 0.5", ("New York", "San Jose")),
        ("Rack 1 -> Rack 2", ("Rack 1", "Rack 2")),
        ("Rack 1 -> Rack 2: 0.5", ("Rack 1", "Rack 2")),
        ("f(x) -> g(x) 0.5", ("f(x)", "g(x)")),
        ("v(1) -> v(2)", ("v(1)", "v(2)")),
        ("v -> w: 0.5", ("v", "w")),
        ("v w: 0.5", ("v", "w")),
        (r"$\alpha \to \beta$", ("α", "β")),
        ("a to 0.5", ("a", "to")),
        ("back to school,x,0.5", ("back to school", "x")),
        ("Trinidad and Tobago -> Cuba", ("Trinidad and Tobago", "Cuba")),
        ("007-7 0.5", ("007", "7")),
        ("O'Neil -> C#: 1", ("O'Neil", "C#")),
        ("10.0.0.1 -> 10.0.0.2: 1", ("10.0.0.1", "10.0.0.2")),
        ("(0, 0) -> (0, 1): 0.5", ("(0, 0)", "(0, 1)")),
        ("[((0, 0), (0, 1))]", ("(0, 0)", "(0, 1)")),
        ("Python 3.11,Re: lunch,0.5", ("Python 3.11", "Re: lunch")),
        ("Minneapolis–St Paul,Chicago,0.5", ("Minneapolis–St Paul", "Chicago")),
    ],
)
def test_names(text, ends):
    assert [edge[:2] for edge in load(text).edges] == [ends]


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("a: b c\nb: c", "Line 1.*adjacency"),
        ("1: 2, 3\n2: 3, 4", "Line 1.*adjacency"),
        ("1: 2, 3, 4\n2: 3, 4, 5", "Line 1.*adjacency"),
        ("a -> b, c\nb -> c, d", "Line 1.*adjacency"),
        ("{'a': ['b', 'c'], 'b': ['a', 'c']}", "adjacency"),
        ('{"a": ["x", "y"], "b": ["y", "z"]}', "adjacency"),
        ("{1: [2, 3], 2: [1, 3]}", "adjacency"),
        ("{'a': [('b', 0.5)], 'b': [('c', 0.25)]}", "adjacency"),
        ("a-b 0.5\nnew-york-boston 0.5", "Line 2.*ambiguous"),
        ("a -> b red\nb -> c blue", "Line 1.*“b red” is ambiguous"),
        ("a -> (b, c)", "Line 1.*adjacency"),
        ("a b c\nb c", "Line 1.*adjacency"),
        ("(a, b, 0.5), # first\n(b, c, 0.25)", "Line 1.*“# first”.*line of its own"),
        ("a b 0.5 # heavy\nb c 0.25\nc a 1", "Line 1.*comment on a line of its own"),
        ("bolt 5\nbig box 2\nnut 4", "Line 2.*quotation marks"),
        ('{"elements": [{"data": {"id": "a"}}, {"data": {"target": "a"}}]}', "Edge 1.*“source”"),
        ("Bin 1.5, V = .,2\n2,1", "Line 1"),
        ("5kg, 7kg, 2kg, 4kg", "“5kg” is not a number"),
        ("  u v\n0 a b\n.. .. ..\n99 b c\n\n[100 rows x 2 columns]", "Line 3.*leaves a part out"),
        ("E = [('a', 'b')]\nrandom.shuffle(E)", "Line 2.*no code"),
        ("5 x 3\n2 x 2", "Line 1.*ambiguous"),
        ("5 2 1 0\n3 0 2 5\n0 1 2 3", "weight=.*format='matrix'.*format='sizes'"),
        ("graph { a-1 -- b }", "Line 1.*expected"),
        ("a -> b -> c", "Line 1.*“a -> b -> c”"),
        ("(a, b: 0.5\n(b, c): 0.25", "Line 1.*bracket"),
        ("(a, b): 0.5\nb, c): 0.25", "Line 2.*bracket"),
        ("[('a', 'b', 0.5),\n ('b', 'c'", "Line 2.*bracket"),
        ("a b 1\n" * 300 + "(b c) 1", "Line 301.*“\\(b”.*bracket"),
        ("a-b 0.5\nb-c", "Line 2.*missing"),
        ("a-b 0.5\nc 0.25", "Line 2.*lacks an end"),
        ("a -> b: 0.5\nb -> c: heavy", "Line 2.*heavy"),
        ("a -> b: 0.5 kg", "Line 1.*0.5 kg"),
        ("a -> b: -0.5", "Line 1.*negative"),
        ("[('a', 'b', nan)]", "“nan” is not a number"),
        ("[('a', 'b', 1e999)]", "limit of ±400"),
        ("[[0. 1. ... 0.]\n [1. 0. ... 1.]]", "leaves a part out"),
        ("[0.5] * 3 + [0.25]", "no code"),
        ("[(u, v, 0.5) for u, v in pairs]", "no code"),
        ("x = sorted([('a', 'b')])", "no code"),
        ("G.add_edge('a', 'b')\nG.remove_edge('a', 'b')", "Line 2.*no code"),
        ("(" * 101 + "a, b" + ")" * 101, "limit of 100 levels"),
        ("x = " + "[" * 150 + "]" * 150, "limit of 100 levels"),
        ("4 9\n1 2 0.5\n2 3 0.5", "Line 1.*9 edges.*2 edges"),
        (",a,b\na,0,NaN\nb,1,0", "Line 2.*“NaN”.*Write 0"),
        ("2\n10 10\n1\n4 5 2", "vbp"),
    ],
    ids=lambda value: value[:40],
)
def test_refusals(text, says):
    assert re.search(says, str(refusal(text)))


def test_python_is_never_run(tmp_path):
    made = tmp_path / "made"
    assert "no code" in str(refusal(f"[('a', 'b', open({str(made)!r}, 'w'))]"))
    assert not made.exists()


def test_python_numbers_are_exact():
    assert edges("[('a', 'b', 0.1000000000000000000001)]") == f"a b {10**21 + 1}/{10**22}"


def test_counts_add_the_vertices_with_no_edge():
    assert load("5 2\n1 2 0.5\n2 3 0.5").vertices == tuple("12345")
    assert load("4 1\n0 2 0.5").vertices == tuple("0213")
    assert load("5\n2\n1 2\n2 3").vertices == tuple("12345")


def test_counts_above_bare_pairs_stay_an_edge():
    text = "3 2\n1 2\n1 3"
    assert edges(text) == "3 2 1; 1 2 1; 1 3 1"
    assert "format='counted'" in notices(text)
    assert edges(text, format="counted") == "1 2 1; 1 3 1"
    assert "counted" not in notices("3 1\n1 2\n1 3")


def test_a_matrix_with_labels_on_its_columns_only():
    text = "x,y,z\n0.5,0,0.25\n0,1,0"
    assert refusal(text).choice.values == ("matrix", "table")
    assert edges(text, format="matrix") == "1 x 1/2; 1 z 1/4; 2 y 1"


def test_two_words_that_change_sides_are_two_ends():
    assert edges("Ann Bob,5\nBob Cyd,2", capacity=10) == "Ann Bob 1/2; Bob Cyd 1/5"
    assert edges("a-b 0.5", format="table") == "a b 1/2"


@pytest.mark.parametrize(
    "text",
    [
        "a-b: 0.5, 0.25\nb-c: 1",
        "{('a', 'b'): [0.5, 0.25], ('b', 'c'): [1]}",
        "(a, b): 0.5 0.25\n(b, c): 1",
    ],
)
def test_a_pair_with_several_weights_is_parallel_edges(text):
    assert edges(text) == "a b 1/2; a b 1/4; b c 1"


def test_a_first_row_whose_words_recur_is_no_header():
    assert edges("source -> sink\nsource -> a") == "source sink 1; source a 1"


def test_a_capacity_says_that_numbers_are_weights():
    assert edges("Ann,Bob 5\nCyd,Dan 2", capacity=10) == "Ann Bob 1/2; Cyd Dan 1/5"
    assert edges("Ann,Room 5\nCyd,Room 2") == "Ann Room 5 1; Cyd Room 2 1"
    assert "format='typed'" in notices("Ann,Room 5\nCyd,Room 2")
    for text in "A(5), B(7), C(2)", "Job,Duration\nA,5\nB,7\nC,2":
        assert sizes(text, capacity=10) == "1/2 7/10 1/5"


def test_inputs_and_outputs_with_the_same_names_are_offered_apart():
    text = "input,output,weight\n1,1,0.5\n1,2,0.25"
    assert "two_sided=True" in notices(text)
    assert load(text, two_sided=True).size == 2


def test_a_long_list_is_held_to_the_limit():
    for text in "a-b 1\n" * 20, "[" + "('a', 'b', 1), " * 20 + "]", "L = (" + "1, " * 20 + ")":
        assert "limit of 19 edges" in str(refusal(text, max_edges=19))
        assert load(text, max_edges=20).size == 20


@pytest.mark.parametrize("edge", ["a-b 0.5", "a b 0.5", "a-b: 1", "a-b", "a b"])
def test_an_edge_typed_twice_in_a_row_is_two_parallel_edges(edge):
    instance = wecolor.parse(f"{edge}, {edge}")
    assert [edge[:2] for edge in instance.edges] == [("a", "b"), ("a", "b")]
