<?php
namespace Shop;

use Cake\Controller\Controller;

class Look {
    public static $theme = 'plain';
    public static $language = 'en';
}

class ThemesController extends Controller {
    public $title = 'Themes';
    public $referrer = '';

    public function beforeFilter() {
        $this->referrer = $_GET['from'];
        $this->title = trim($this->title);
        Look::$language = $_GET['language'];
    }

    public function preview($theme) {
        Look::$theme = $theme;
        $this->title = $theme;
    }

    public function index() {
        echo Look::$theme;
        echo $this->title;
        echo Look::$language; // expect: xss
        echo $this->referrer; // expect: xss
    }

    public function afterFilter() {
        echo Look::$theme; // expect: xss
        echo $this->title; // expect: xss
    }
}
