<?php
$waiting = new SplQueue();
$printed = new SplStack();
foreach ((array) $_POST['orders'] as $order) {
    $waiting->enqueue($order);
    $printed->push(htmlspecialchars($order));
}
while (!$waiting->isEmpty()) {
    echo '<li>' . $waiting->dequeue() . '</li>'; // expect: xss
    echo '<li>' . $printed->pop() . '</li>';
}

$urgent = new SplPriorityQueue();
$urgent->insert($_POST['rush'], 10);
echo '<p>' . $urgent->count() . ' urgent</p>';
echo '<p>' . $urgent->top() . '</p>'; // expect: xss

$extras = new RecursiveIteratorIterator(new RecursiveArrayIterator($_POST['extras']));
foreach ($extras as $extra) {
    echo '<i>' . $extra . '</i>'; // expect: xss
    echo '<i>' . $extras->getDepth() . '</i>';
}

$tables = new ArrayObject($_POST['tables']);
echo implode(', ', $tables->getArrayCopy()); // expect: xss
echo array_sum($tables->getArrayCopy());

$menu = new SplFileObject('/srv/menus/' . $_POST['menu']); // expect: path-traversal
$info = new SplFileInfo($_POST['menu']);
$card = new SplFileObject('/srv/menus/' . $info->getBasename() . '.txt');
