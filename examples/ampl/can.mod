# The can that holds a litre with the least metal. Its height is twice its radius.
param pi := 4 * atan(1);

var radius >= 0.1, <= 50, := 3;
var height >= 0.1, <= 50, := 20;

minimize metal: 2 * pi * radius * (radius + height);
subject to volume: pi * radius^2 * height >= 1000;
