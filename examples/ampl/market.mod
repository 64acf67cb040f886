# Cournot competition. The price settles at 27.5, and the west firm stays out.
set FIRMS;
param unit_cost {FIRMS} > 0;
param spending > 0;

var output {FIRMS} := 1;
var total = sum {f in FIRMS} output[f];
var price = spending / total;

subject to reply {f in FIRMS}:
  output[f] >= 0 complements unit_cost[f] - price * (1 - output[f] / total) >= 0;

data;
param: FIRMS: unit_cost := north 10  south 20  east 25  west 60;
param spending := 1000;
