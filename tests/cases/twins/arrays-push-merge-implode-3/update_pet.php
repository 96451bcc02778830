<?php
$vet = mysqli_connect('localhost', 'vet', '', 'vet');
$stamp = ['changed = NOW()'];
$measured = $described = [];

array_push($described, 'checked = 1', "breed = '{$_POST['breed']}'");
array_push($measured, 'checked = 1', 'grams = ' . intval($_POST['grams']));
array_unshift($measured, 'weighed = 1');

mysqli_query($vet, 'UPDATE pets SET ' . join(', ', [...$stamp, ...$described]) . ' WHERE id = 7'); // expect: sqli
mysqli_query($vet, 'UPDATE pets SET ' . join(', ', [...$stamp, ...$measured]) . ' WHERE id = 7');
