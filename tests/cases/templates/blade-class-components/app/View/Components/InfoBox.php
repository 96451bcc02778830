<?php
namespace App\View\Components;

class InfoBox extends \Illuminate\View\Component
{
    public string $heading;

    public function __construct(public string $bodyText, string $title) { $this->heading = e($title); }
    public function render() { return view('boxes.info'); }
}
