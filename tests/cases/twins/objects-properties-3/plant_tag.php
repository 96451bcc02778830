<?php
class Plant
{
    public $common = '';
    public $latin = '';
    public $care = 'Water weekly';

    public function fill(array $form): void
    {
        $this->common = $form['common'];
        $this->latin = $form['latin'];
    }
}

$plant = new Plant();
$plant->fill($_POST);
$same = $plant;
$plant->latin = 'to be confirmed';
print "<b>$same->common</b>"; // expect: xss
print "<i>$plant->latin</i>";
print "<p>$same->care</p>";
