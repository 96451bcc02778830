<?php
namespace App\Controller;

use Symfony\Bundle\FrameworkBundle\Controller\AbstractController;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\Routing\Attribute\Route;

class Product
{
    public function __construct(private string $name, private string $code) {}
    public function getLabel(): string { return $this->name; }
    public function getCode(): string { return $this->code; }
}

class ShopController extends AbstractController
{
    #[Route('/product')]
    public function product(Request $request)
    {
        $text = $request->query->get('text');
        return $this->render('product.html.twig', ['text' => $text, 'product' => new Product($text, 'P1')]);
    }

    #[Route('/about')]
    public function about()
    {
        return $this->render('about.html.twig', ['text' => '<b>Since 1901</b>']);
    }
}
