<?php
$waiting = new SplQueue();
$waiting->enqueue($_POST['job']);
$done = new SplStack();
$done->push('setup');
$options = new ArrayObject(['mode' => 'fast']);
$options['label'] = $_POST['label'];
$cast = (object) ['title' => $_POST['title'], 'kind' => 'note'];

echo $waiting->dequeue(); // expect: xss
echo $done->pop();
echo $options['label']; // expect: xss
echo $cast->kind;
echo get_object_vars($cast)['title']; // expect: xss

$rows = [['id' => 1, 'name' => $_POST['name']], ['id' => 2, 'name' => 'Bo']];
usort($rows, fn($a, $b) => strcmp($a['name'], $b['name']));
echo implode(',', array_column($rows, 'id'));
echo implode(',', array_column($rows, 'name')); // expect: xss
[$first] = array_values(array_filter($rows, fn($row) => $row['id'] > 0));
echo $first['id'];

$clean = array_map('trim', ['label' => 'Total', 'value' => $_POST['value']]);
echo $clean['label'];
echo $clean['value']; // expect: xss
