<?php
$crumbs = ['home' => 'Home', 'page' => $_GET['page']];
$crumbs['home'] = 'Start';
foreach ($crumbs as $last) {
}
echo $last; // expect: xss
echo $crumbs['home'];
