<?php
$gravity = $_GET['gravity'] ?? 'center';
$size = $_GET['size'] ?? '200';

$gravityOption = match ($gravity) {
    'north', 'south', 'center' => "-gravity $gravity",
    default => throw new InvalidArgumentException('Unknown gravity'),
};
$strictSize = match (true) {
    ctype_digit($size) => "-resize {$size}x{$size}",
    default => '-resize 200x200',
};
$freeSize = match (true) {
    ctype_digit($size) => "-resize {$size}x{$size}",
    default => "-resize $size",
};

exec("convert in.png $gravityOption $strictSize small.png");
exec("convert in.png $gravityOption $freeSize custom.png"); // expect: cmdi
